limits:
  time_limit: 2
seeds: 12
groups:
  - {size: 8, points: 20}
  - {size: 1000, points: 30}
  - {size: 100000, points: 50, seeds: 4}
