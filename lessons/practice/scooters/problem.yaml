limits:
  time_limit: 2
seeds: 12
groups:
  - {size: 100, points: 30}
  - {size: 100000, points: 70, seeds: 3}
