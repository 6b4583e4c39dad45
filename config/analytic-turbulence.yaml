# yaml-language-server: $schema=campaign.schema.json
# Wind by turbulence: five bins of seven classes, and a synthetic load that grows with the turbulence.
# Its true 50-year load is 98.18 (see tests/reference/turbulence.py).
name: turbulence
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
turbulence: {iecCategory: B}
channels:
  - {name: Gusty, extreme: max}
simulator:
  type: analytic
  channels:
    Gusty:
      mechanisms:
        - {location: [30, 40, 34, 28, 24], locationPerTurbulence: 12, scalePerTurbulence: 1}
stop: {maxRuns: 300}
