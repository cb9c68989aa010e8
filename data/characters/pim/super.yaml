# Meltdown. Once its fireball hits, the needle goes into the red, Kettle whistles, and the whole boiler lets go.
forms:
  pilot:
    moves:
      all_aboard:
        name: Meltdown
        detail: On foot, Pim first whistles Kettle down, so it comes out later.
        input: [236236S, S+E]
        type: super
        meter: { cost: 750 }
        animation: recall
        frames: { startup: 8, active: 1, recovery: 1 }
        invincible: [commit, active, recovery]
        script:
          - wait: { until: active }
          - change_form: mech
          - play_particle: shockwave
          - transition: meltdown_landed
  mech:
    moves:
      meltdown:
        detail: Opens the boiler at the opponent. Hotter is worse for them.
        input: [236236S, S+E]
        type: super
        weight: super
        meter: { cost: 750 }
        frames: { startup: 9, active: 30, recovery: 42 }
        invincible: [{ frames: [1, 11] }]
        script:
          - wait: { until: active }
          - play_sound: fire
          - spawn_entity: { entity: furnace_blast, position: { x: 130, y: 110 } }
          - wait: { until: recovery }
          - remove_status: { id: heat, who: self }
        cancels: [{ into: meltdown_burst, after: hit, condition: given.super and opponent.hitstun }]

      meltdown_landed:
        like: meltdown
        input: []
        hidden: true
        freeze: 0
        meter: { cost: 0 }

      meltdown_burst:
        type: super
        hidden: true
        freeze: 0
        frames: { startup: 60, active: 46, recovery: 52 }
        invincible: [commit, active]
        travel: { frames: [60, 106], x: -70 }
        script:
          # The recoil throws Kettle clear, so that there is room for the blast.
          - place: { x: "min(0, target.distance - 250)" }
          - transition: { who: target, to: scalded }
          - darken: { color: "#3a0806", strength: 900, lines: out, ticks: 60 }
          - camera: { zoom: 2, to_zoom: 2.4, x: 24, y: 28, bars: true, ease: 0, ticks: 58 }
          - shake: { distance: 3, ticks: 58 }
          - play_sound: servo
          - wait: 26
          - tint: { color: "#ff3a1c", strength: 280, ticks: 34 }
          - play_sound: charge
          - play_particle: { particle: steam, x: -50, y: 200 }
          - wait: { until: active }
          - darken: { color: "#3a0806", strength: 900, lines: back, ease: 0, ticks: 64 }
          - camera: { zoom: 0.95, to_zoom: 0.82, who: both, bars: true, ease: 0, ticks: 64 }
          - shake: { distance: 9, ticks: 50 }
          - play_sound: fire
          - spawn_entity: { entity: boiler_jet, position: { x: 30, y: 108 } }
          - wait: 44
          - deal_damage:
              amount: 150
              damage_type: heat
              hit:
                weight: super
                min_damage: 30
                hitstop: 10
                launch: { x: 7, y: 13 }
                knockdown: true
                proration: { damage: { next: 1000 } }
                juggle: { cost: 10, limit: 40 }
          - play_particle: { particle: explosion, x: target.dx, y: 120 }
          - play_sound: explosion
          - flash: "#ffd9a0"
          - remove_status: { id: heat, who: self }
          - wait: 10
          - camera: { zoom: 2, y: 24, bars: true, ease: 0, ticks: 22 }
          - tint: { who: target, color: "#2b2838", strength: 600, ticks: 70 }
          - tint: { color: "#2b2838", strength: 450, ticks: 34 }
          - play_particle: { particle: smoke, x: -70, y: 160 }
          - play_sound: fizzle

    look:
      bones:
        dial: { on: chest, at: [72, -96], layer: 81 }
        needle: { on: dial, layer: 82 }
      parts:
        # The pressure gauge, which springs out on its pipe.
        dial:
          variants:
            none: []
            out:
              - { path: M-4 20 V40 Q-4 46 -12 46 H-32 V54 H-10 Q4 54 4 40 V20 Z, fill: copper }
              - { ellipse: [0, 0, 27, 27], fill: copper, ink: 1.3 }
              - ellipse: [0, 0, 22, 22]
                fill: shirt
                shade: 0
                inside:
                  - { path: M0 0 L16 -24 L30 -4 L24 20 Z, fill: "#e8281c" }
                  - { path: M-15 12 l-5 4 M-19 0 h-4 M-15 -12 l-5 -4 M-6 -17 l-2 -5 M5 -17 l2 -5, ink: 1.4 }
        needle: { variants: { none: [], out: [{ path: M-3 4 L0 -21 L3 4 Q0 8 -3 4 Z, fill: iron, ink: 0.7, shade: 0 }] } }

    animations:
      meltdown:
        keys:
          - { at: 0, hips: [-10, 68], lean: 8, head: 16, twist: 0.2, near_hand: [24, -34, 20], face: focus, show: { smoke: fire } }
          - { at: startup 0.7, hips: [-12, 72], lean: -4, twist: -0.2, near_hand: [-70, -30], far_hand: [40, 60], hands: open, show: { firebox: open } }
          - { at: active, hips: [10, 66], lean: -2, head: -12, near_hand: [-90, -26], far_hand: [56, 76], face: shout, show: { blaze: roar }, bones: { blaze: [2, 0, 0, 0.8] } }
          - &recoil { at: active 0.15, hips: [-12, 64], lean: -8, bones: { blaze: [10, 0, 0, 1.3] } }
          - &surge { at: active 0.32, hips: [-6, 67], lean: -4, bones: { blaze: [2, 0, 0, 1] } }
          - { <<: *recoil, at: active 0.5 }
          - { <<: *surge, at: active 0.66 }
          - { <<: *recoil, at: active 0.82 }
          - { at: active 1, bones: { blaze: [6, 0, 0, 0.3] }, show: { blaze: none, smoke: puff } }
          - { at: recovery 0.3, hips: [-10, 56], lean: 14, head: 20, twist: 0, far_hand: [16, -90], near_hand: [-20, -90], face: out, show: { firebox: cold } }
          - { at: recovery 0.65, head: 0, face: smile, show: { firebox: shut } }
      # It swells and rattles as the needle climbs, skids back from the blast, and is left cold.
      meltdown_burst:
        keys:
          - { at: 0, hips: [-10, 76], lean: 0, head: 6, far_hand: [10, -86], near_hand: [-40, -70], face: smile, show: { dial: out, needle: out }, bones: { dial: [0, -30, 40, 0.3], needle: [-120] } }
          - { at: startup 0.12, ease: out, bones: { dial: [0], needle: [-100] } }
          - { at: startup 0.3, hips: [-10, 80], head: 12, face: calm, show: { smoke: fire }, bones: { needle: [-10] } }
          - { at: startup 0.42, ease: out, hips: [-12, 74], lean: -3, head: -6, squash: 0.96, face: whistle, show: { steam: burst }, bones: { needle: [70], steam: [0, 0, -30, 0.7] } }
          - &swell { at: startup 0.52, lean: 3, squash: 0.92, bones: { needle: [120], steam: [0, 0, -30, 1] } }
          - &rattle { at: startup 0.6, lean: -4, squash: 0.96, bones: { needle: [96], steam: [0, 0, -30, 0.8] } }
          - { <<: *swell, at: startup 0.68, head: 24, face: hurt }
          - { <<: *rattle, at: startup 0.76 }
          - { <<: *swell, at: startup 0.84, squash: 0.88, show: { firebox: open } }
          - { at: startup 1, hips: [-4, 60], lean: 6, squash: 0.86, bones: { needle: [480], dial: [20, 0, 0, 1.2] } }
          - { at: active, hips: [-18, 64], lean: -12, head: -26, twist: -0.2, far_foot: [56, 0, -24], near_foot: [-76, 0], far_hand: [30, 90], near_hand: [-94, 10], hands: open, squash: 1.03, face: shout, show: { blaze: roar, dial: none, needle: none, steam: none }, bones: { blaze: [12, 0, 0, 1.5] } }
          - &kick { at: active 0.2, hips: [-28, 62], lean: -17, far_foot: [56, 14, -30], bones: { blaze: [17, 0, 0, 1.9] } }
          - &lean_in { at: active 0.4, hips: [-18, 64], lean: -11, far_foot: [56, 4, -24], bones: { blaze: [11, 0, 0, 1.5] } }
          - { <<: *kick, at: active 0.6 }
          - { <<: *lean_in, at: active 0.8 }
          - { at: active 1, bones: { blaze: [6, 0, 0, 0.3] }, show: { blaze: none, smoke: puff } }
          - { at: recovery 0.14, ease: in, pose: kneel, head: 26, far_hand: [16, -90], near_hand: [-20, -90], face: out, show: { firebox: cold } }
          - { at: recovery 0.36, head: 30 }
          - { at: recovery 0.46, ease: out, head: -8, face: smile }
          - { at: recovery 0.7, hips: [-12, 50], show: { firebox: shut } }

states:
  scalded:
    ticks: 66
    animation: guard_break
    script: [set_momentum: { x: 0, y: -12 }]
  blasted: { ticks: 18, animation: hit_air, no_gravity: true }

entities:
  furnace_blast:
    look: { style: fire, color: "#ff6a2b" }
    hitbox: { x: [-75, 75], y: [-70, 70] }
    speed: 8
    lifetime: 70
    hits: 6
    hit_interval: 3
    weight: super
    # Only the last hit may knock out, so that the cinematic is seen to its end.
    damage: "(owner.doing.meltdown or owner.doing.meltdown_landed) and target.is_fighter ? min(52, target.health / 2) : 52"
    damage_type: heat
    min_damage: 22
    chip: 10
    blockstun: 15
    guard_damage: 35
    hitstop: 4
    pushback: { block: 30 }
    launch: { x: 6.5, y: 6 }
    knockdown: true
    juggle: { limit: 20 }
    effects: [add_status: burn]
    script: [wait: { until: owner.doing.meltdown_burst }, despawn: self]
  boiler_jet:
    look: { style: beam, color: "#ff6a1f" }
    hitbox: { x: [0, 800], y: [-36, 36] }
    lifetime: 44
    hits: 7
    hit_interval: 8
    weight: light
    # The fireball that starts it has halved the combo's damage.
    damage: min(50, target.health / 2)
    damage_type: heat
    min_damage: 11
    hitstop: 0
    momentum: { hit: { x: 1, y: 0.5 }, air_hit: { x: 1, y: 0.5 } }
    victim_state: blasted
    proration: { damage: { next: 1000 } }
    juggle: { limit: 40 }
    meter: { hit: 0 }
    effects: [add_status: burn]
    script: [wait: { max_time: 44, waiting: [place: { from: owner, x: 30 }] }]
