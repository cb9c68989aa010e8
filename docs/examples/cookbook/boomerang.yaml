format: 1
name: Boomerang
moves:
  hurl:
    input: 236S
    frames: { startup: 12, active: 2, recovery: 20 }
    shoot: { entity: blade }
entities:
  blade:
    look: { style: blade }
    hitbox: { x: [-20, 20], y: [-20, 20] }
    speed: 14
    hits: 2
    hit_interval: 25
    limit: 1
    script:
      - wait: { until: self.vx == 0, waiting: [brake_momentum: { x: 0.3 }] }
      - look_at: flip
      - move_to: { from: owner, position: { y: 110 } }
      - despawn: self
