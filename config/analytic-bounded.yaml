# yaml-language-server: $schema=campaign.schema.json
# A synthetic load with an upper bound.
# Its true 50-year load is 117.689 (see known-truth.csv).
name: bounded
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
channels:
  - {name: Bounded, extreme: max}
simulator:
  type: analytic
  channels:
    Bounded:
      mechanisms:
        - {location: [62, 80, 78, 68, 66], scale: [6.0, 3.5, 5.5, 5.5, 5.5], shape: -0.1}
stop: {maxRuns: 300}
