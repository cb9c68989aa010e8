# A modern game's system: a drive gauge that pays for an armored strike and a rush, and exhaustion when it runs dry.
# Switch it on with `system: [drive]` in rules.yaml.
format: 1

gauges:
  drive:
    detail: Pays for Crush and Rush, and blocking drains it. If it runs dry, you are exhausted until it is full again.
    max: 6000
    start: 6000
    segments: 6
    color: "#62f5b0"
    regen: "self.status.exhausted or self.advancing ? 6 : 4"
    delay: 60
    on_empty:
      - add_status: { id: exhausted, who: self }
      - call_out: { text: Exhausted, color: "#b9b4c8" }
    on_full: [remove_status: { id: exhausted, who: self }]

statuses:
  exhausted:
    detail: No Crush or Rush, and blocked attacks stun you for four ticks longer.
    color: "#b9b4c8"
    duration: round

effects:
  - trigger: blocked
    script:
      - add_stun: { ticks: 4, who: self, condition: self.status.exhausted }
      - add_gauge: { gauge: drive, amount: "taken.light ? -150 : -400", condition: not self.status.exhausted }
  - trigger: hit
    script: [add_gauge: { gauge: drive, amount: 150 }]

grey_health: { armor: 1000 }

groups:
  normal:
    overrides:
      rushing: { extra_hitstun: 4, extra_blockstun: 4 }

# A price of `min(...)` lets the last of the gauge pay for anything, at the cost of exhaustion.
moves:
  crush:
    detail: A slow blow that absorbs two hits. It crumples an opponent whom it catches in a move.
    input: 5Z
    condition: not self.status.exhausted
    spend: { drive: "min(1000, self.gauge.drive)" }
    cancel_from: normal
    animation: haymaker
    frames: { startup: 26, active: 2, recovery: 35 }
    armor: [commit, active]
    armor_hits: 2
    travel: { frames: [14, 26], x: 70 }
    hitbox: { x: [20, 125], y: [50, 160] }
    weight: heavy
    damage: 80
    hitstun: 40
    blockstun: 34
    pushback: { hit: 90, block: 150 }
    overrides:
      counter: &crumple { hitstun: 80, hitstop: 26, pushback: { hit: 0 } }
      punish: *crumple
    script: [tint: { color: "#ff4d3d", ticks: 28 }]

  rush:
    detail: A fast dash, whose normal has four more ticks of advantage. It costs one bar, or three out of a normal.
    input: 6Z
    condition: not self.status.exhausted
    spend: { drive: "min(self.attacking ? 3000 : 1000, self.gauge.drive)" }
    cancel_from: normal
    animation: dash
    frames: { startup: 1, active: 17, recovery: 6 }
    leap: { x: 11 }
    no_friction: active
    cancels: [{ into: [normal, special, throw], after: whiff, frames: [9, 24] }]
    script:
      - reset_cancels:
      - flag: { name: rushing, for: 36 }
      - afterimages: { color: "#62f5b0", ticks: 30 }
