method: quarter-end
standing: secondary

parameters:
  rwa_multiple: {title: Risk-weighted assets per unit of capital, unit: number, value: 12.5, reference: MAR50.1}
