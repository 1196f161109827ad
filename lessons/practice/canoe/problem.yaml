limits:
  time_limit: 2
seeds: 12
groups:
  - {size: 1000, points: 30}
  - {size: 200000, points: 70, seeds: 4}
