# The game-wide numbers. Lengths are centimetres, times are ticks (60 a second), ratios are permille.
format: 1
edition: 2 # the version of how the game plays these files; replays keep their own

# Files of moves, gauges and effects that every character gets: paths from this file, or phase, classic or drive.
system: [phase]

arena:
  width: 1500
  ceiling: 900
  max_distance: 620 # between the fighters' centres
  start: 130 # each fighter's distance from the centre
  corner: 15 # nobody lands behind a fighter whose back is this near a wall

rounds:
  to_win: 2
  seconds: 99 # 0 for no limit
  tie_breaks: 1 # extra rounds when both reach `to_win` together; after them the match is drawn
  entrance: 100 # the fighters' entrances, before round 1
  announce: 80
  finish: 90 # at least this long from the KO to the winner's pose
  result: 130

input:
  buffer: 2 # ticks after its own on which a press can start a move
  together: 2 # two buttons this far apart count as one press
  motions: true
  short_gap: 12 # between the directions of a motion of up to three
  long_gap: 8 # and of a longer one
  button_gap: 8 # from the last direction to the button
  charge: 30
  strict_charge: false # true: diagonals do not charge
  hold: 12 # how long a button is down before it counts as held, as in 5[H]
  sequence_gap: 20 # between the presses of a sequence, as in L,L,6,M,H
  dash_tap: 14 # a longer hold is a walk, not the first tap of a dash
  dash_buffer: 5
  left_right: neutral # both held: neutral or last
  up_down: up # both held: up, neutral or last

clash: trade # off, trade or clash
clash_stop: 12
chip_ko: true
slide_ticks: 12 # how long pushback takes
super_freeze: 40
knockback_ratios: [9, 8, 6.5, 4.5, 2] # the curve of a `knockback`, one ratio a tick
cover: { soft: 250, hard: 500 } # taken off projectile damage

meter: { max: 1000, bars: 4, block_share: 500, damage_taken: 450 }
guard: { rest: 75, refill: 4, break_stun: 50 }

throws:
  tech_window: 10
  tech_ticks: 20
  tech_pushback: 70
  after_rising: 5 # throws miss for this long after getting up
  after_stun: 0 # and after hitstun or blockstun
  damage: 120
  slam: 22 # frames from the catch to the damage
  ticks: 42 # and to the thrower's recovery

falls:
  rise_from: 13
  rise_by: 43
  rising: 22
  reversal: 6 # the last ticks of rising, on which a reversal may start
  air_recovery: 16
  gravity: 0.8 # every body falls alike in a juggle, so combos work on everyone
  juggle_limit: 4
  air_hit: { x: 3, y: 8 }
  air_block: { x: 4, y: 0 }
  trip: { x: 2.5, y: 7 } # a knockdown that does not launch
  ko: { x: 5, y: 12 }
  ground_bounce: 13
  wall_bounce: { x: 5, y: 11 }

# What a move gets when it gives no number of its own.
weights:
  light:
    damage: 30
    hitstun: 14
    blockstun: 9
    hitstop: 9
    guard_damage: 25
    pushback: { hit: 22, block: 26 }
    proration: { damage: { first: 800, next: 850 }, hitstun: { first: 1000, next: 950 } }
    meter: { hit: 24, whiff: 0 }
  medium:
    damage: 60
    hitstun: 20
    blockstun: 14
    hitstop: 11
    guard_damage: 50
    pushback: { hit: 32, block: 38 }
    proration: { damage: { first: 850, next: 800 }, hitstun: { first: 1000, next: 940 } }
    meter: { hit: 40, whiff: 2 }
  heavy:
    damage: 85
    hitstun: 25
    blockstun: 19
    hitstop: 13
    guard_damage: 85
    pushback: { hit: 44, block: 52 }
    proration: { damage: { first: 800, next: 720 }, hitstun: { first: 1000, next: 920 } }
    meter: { hit: 60, whiff: 4 }
  super:
    damage: 250
    hitstun: 34
    blockstun: 22
    hitstop: 16
    guard_damage: 150
    pushback: { hit: 60, block: 64 }
    proration: { damage: { first: 500, next: 500 }, hitstun: { first: 1000, next: 900 } }
    meter: { hit: 0, whiff: 0 }

# What a character gets when it gives no number of its own.
character:
  health: 1000
  guard: 1000
  stats:
    damage: 1000
    damage_taken: 1000
    speed: 1000
    jump: 1000
    meter_gain: 1000
    attack_speed: 1000
    evasion: 8
    e_defense: 8
    save_target: 10
  body: { width: 60, height: 180, crouch_height: 120 }
  movement:
    walk: 3.8
    walk_back: 2.9
    run: 0
    dash: { distance: 115, ticks: 18 }
    backdash: { distance: 95, ticks: 22, throw_invincible: 12 }
    air_dash: { distance: 150, ticks: 16 }
    air_dashes: 0
    pre_jump: 4
    jump_speed: 19.5
    jump_forward: 4.8
    jump_back: 4
    air_jumps: 0
    landing: 3
    gravity: 0.95
    terminal_velocity: 30
    ground_friction: 0.8
    air_friction: 0
    air_block: false
