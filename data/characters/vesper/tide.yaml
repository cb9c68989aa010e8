# Her two forms, the gauge that changes them, and the grey health that she pays with.
forms:
  keeper:
    name: Keeper
    movement: { walk: 3.1, walk_back: 2.6, dash: { distance: 105, ticks: 18 } }
  flood:
    name: Flood
    movement:
      walk: 4.8
      walk_back: 3.6
      dash: { distance: 150, ticks: 17 }
      jump_speed: 16.5
      gravity: 0.68
      air_dashes: 1

gauges:
  tide:
    name: Tide
    detail: >-
      Fills as she attacks, as she pays health and while a dial runs. Once it is full and nothing that she has set is still out, she becomes the
      Flood until it has drained. Each hit that she takes drains it faster.
    max: 1200
    color: "#45d8f0"
    regen: "self.form.flood ? -2 : self.count.dial > 0 ? 2 : 0"
    on_empty:
      - wait: { until: not self.attacking }
      - change_form: keeper
      - play_sound: fizzle
      - play_particle: { particle: steam, y: 100 }
      - tint: { color: "#45d8f0", ticks: 14 }

grey_health: { regen: 20, delay: 120 }

effects:
  # She waits for her dials and waves, which would otherwise hit an opponent whose time is stopped.
  - trigger: tick
    form: keeper
    condition: >-
      self.gauge.tide == 1200 and self.free and self.grounded and not target.slowed
      and self.count.dial + self.count.chime + self.count.swell + self.count.wave == 0
    script: [transition: breach]
  - { trigger: hit, form: keeper, script: [add_gauge: { gauge: tide, amount: 80 }] }
  - { trigger: was_blocked, form: keeper, script: [add_gauge: { gauge: tide, amount: 60 }] }
  - { trigger: was_hit, form: flood, script: [add_gauge: { gauge: tide, amount: -90 }] }

scripts:
  # She never pays her last point of health. Moves wait two ticks first, in case a late E turns the press into the super.
  pay:
    - deal_damage: { amount: "min(50, self.health - 1)", who: self, typing: "true", recoverable: 1000, condition: self.health > 1 }
    - add_gauge: { gauge: tide, amount: 100, condition: self.form.keeper }

states:
  # The opponent's time stops for as long as the change takes, so that neither side gains by it.
  breach:
    ticks: 64
    invincible: { frames: [1, 64] }
    script:
      - slow: { ticks: 63, speed: 0 }
      - play_sound: gather
      - darken: { color: "#04142c", strength: 800, ticks: 54 }
      - camera: { zoom: 1.6, to_zoom: 2, y: 24, bars: true, ticks: 30 }
      - wait: 28
      - change_form: flood
      - play_sound: shatter
      - play_sound: wind
      - play_particle: { particle: shatter, x: -10, y: 170 }
      - flash: { color: "#45d8f0", strength: 450 }
      - shake: 9
      - camera: { zoom: 1, to_zoom: 0.9, y: 30, ease: 3, bars: true, ticks: 22, ease_back: 12 }
      - call_out: { text: Flood, color: "#45d8f0" }
