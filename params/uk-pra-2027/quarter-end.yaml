method: quarter-end
include: summary-only
standing: secondary

cites:
  rwa_multiple: PRA Rulebook Art. 92(4)(b)
