method: quarter-end
include: summary-only
