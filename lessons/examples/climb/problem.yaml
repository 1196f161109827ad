problem_format_version: 2025-09
uuid: b3dd9d70-4c04-42bf-85ba-d3afade20782
type: scoring
name:
  en: The Longest Climb
  ru: Самый длинный подъём
limits:
  time_limit: 1
  memory: 256
