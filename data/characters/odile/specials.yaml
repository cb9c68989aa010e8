# Odile's own specials. The other three are Constance's, in constance.yaml.
moves:
  heartwood:
    name: Heartwood
    detail: Odile sets the gouge and drives it home. The enhanced version is her only invincible special.
    input: 22S
    group: special
    stance: stand
    frames: { startup: 15, active: 3, recovery: 22 }
    hitbox: { x: [25, 128], y: [50, 135] }
    travel: { frames: [3, 13], x: 46 }
    damage: 85
    advantage: { block: -8 }
    launch: { x: 6, y: 9 }
    knockdown: true
    cancels: [{ into: [super], frames: [15, 22] }]
    script: [wait: { until: active }, play_sound: metal]
  heartwood_easy:
    like: heartwood
    input: 2S
    frames: { startup: 16, active: 3, recovery: 23 }
    damage: 68
    advantage: { block: -10 }
    cancels: [{ into: [super], frames: [16, 23] }]
  heartwood_ex:
    like: heartwood
    input: [22E, 2E]
    group: enhanced
    frames: { startup: 13, active: 3, recovery: 32 }
    hitbox: { x: [10, 128], y: [50, 170] }
    invincible: [{ frames: [1, 15] }]
    damage: 90
    advantage: { block: -20 }
    launch: { x: 11, y: 7 }
    cancels: []
    juggle: { cost: 6 }
    # It uses up the juggle and her partner stands back, so that the reversal is neither made safe nor followed up.
    script: [attach_script: { script: falter, who: constance }, wait: { until: active }, play_sound: metal]

  mend:
    name: Mend
    detail: While Constance is becalmed, Odile whittles a new peg, which brings her back sooner.
    input: 5S
    condition: becalmed
    frames: { startup: 22, active: 1, recovery: 12 }
    type: special
    cpu: { weight: 9000, range: [200, 700] }
    script:
      - wait: { until: active }
      - set_gauge: { gauge: constance, value: self.gauge.constance + 110 }
      - play_sound: heal
      - play_particle: { particle: heal, x: 40, y: 90 }
