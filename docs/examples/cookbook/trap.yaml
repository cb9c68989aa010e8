format: 1
name: Trap
moves:
  lay:
    input: 22S
    stance: crouch
    frames: { startup: 15, active: 1, recovery: 15 }
    script:
      - wait: { until: active }
      - store_vector: { into: spot, value: { x: target.distance / 2 } }
      - spawn_entity: { entity: snare, position: spot, on_spawn: [store_entity: { into: mine, value: self }] }
  # Hops back over the last one laid.
  retreat:
    input: 4S
    condition: mine.exists
    frames: { startup: 4, active: 1, recovery: 20 }
    script: [place: { from: mine, x: -90 }, turn_momentum: { x: -3, y: 8 }, move: { y: 1 }]
entities:
  snare:
    look: { style: mine }
    lifetime: 600
    limit: 1
    script:
      - project_hitbox:
          max_time: 600
          selector: { shape: none, range: 30 }
          actions: [play_particle: explosion, explode: { amount: 80, hit: { launch: { y: 14 } } }, despawn: self]
