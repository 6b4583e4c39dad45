# yaml-language-server: $schema=campaign.schema.json
# The tower base moment of van Eijk, Bos and Bierbooms (2017), estimated as in their study of the
# wall's thickness. docs/guide/comparing-designs.md runs it once for each wall, and decides between them.
# The load is that of analytic-knee.yaml, whose true 50-year value is 115.0 MN-m.
name: wall-thickness
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
channels:
  - {name: TwrBsMyt, extreme: max}
simulator:
  type: analytic
  channels:
    TwrBsMyt:
      unit: MN-m
      mechanisms:
        - {location: [62, 80, 76, 66, 64], scale: [5.0, 3.0, 4.5, 5.0, 5.0], shape: -0.2}
        - {location: [0, 0, 82.3, 0, 0], scale: [1, 1, 2.157, 1, 1], shape: 0.026}
allocation: {method: monte-carlo}
estimate: {extrapolation: aggregated-gev-tail}
stop: {maxRuns: 1000}
