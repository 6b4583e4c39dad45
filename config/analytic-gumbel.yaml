# yaml-language-server: $schema=campaign.schema.json
# A synthetic load with a Gumbel tail that grows with the wind.
# Its true 50-year load is 72.577 (see known-truth.csv).
name: gumbel
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
channels:
  - {name: Gumbel, extreme: max}
simulator:
  type: analytic
  channels:
    Gumbel:
      mechanisms:
        - {location: [9, 14, 20, 27, 35], scale: [1.0, 1.4, 2.0, 2.7, 3.5], shape: 0}
stop: {maxRuns: 300}
