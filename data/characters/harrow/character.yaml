format: 1
name: Harrow
title: The Customs Inspector
bio: Nothing enters the harbour without his stamp. The blade began as a rod for probing cargo, and he still uses it to keep things at a distance.
order: 7
stage: foundry
include: [normals.yaml, specials.yaml, super.yaml, look.yaml, props.yaml, animations.yaml, swordplay.yaml]

health: 1000
body: { width: 56, height: 198, crouch_height: 130 }
movement:
  walk: 3.3
  walk_back: 3
  dash: { distance: 105, ticks: 20 }
  backdash: { distance: 115, ticks: 24 }

groups:
  normal:
    overrides:
      counter: { damage_bonus: 200, extra_hitstun: 2 }
      punish: { damage_bonus: 200, extra_hitstun: 4 }
  light:
    repeat: 2
    cancels: [{ into: [light, special, super] }]
  # The blade hits hardest at its tip. Each move in this group stores the distance at which its tip begins.
  blade:
    overrides:
      tip: { damage_bonus: 250, extra_hitstun: 3, hitstop: 16 }
      tip+counter: { damage_bonus: 450, extra_hitstun: 5 }
      tip+punish: { damage_bonus: 450, extra_hitstun: 7 }
    on_hit:
      - play_sound: { sound: metal, condition: flags.tip }
      - tint: { who: target, color: "#ffd257", strength: 450, ticks: 16, condition: flags.tip }
      - call_out: { text: Tip, color: "#ffd257", ticks: 36, condition: flags.tip }
  special:
    type: special
    weight: heavy
    chip: 10
    meter: { hit: 50, whiff: 8 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

scripts:
  watch_tip:
    - wait: { until: recovery, waiting: [flag: { name: tip, for: 2, condition: target.distance >= tip_from }] }

quotes:
  - Anything to declare? No. I thought not.
  - You will be released in six to eight weeks.
  - I have examined your technique, and found nothing of value.
ending:
  - >-
    The champion's cup came ashore on Tuesday, with a band playing. It had no papers. Harrow impounded it.
  - >-
    He wrote to the owner, who wrote back by return of post. The correspondence ran for eleven months, and both sides
    thought it the most sensible they had ever had.
  - >-
    In the end he paid the duty, fined himself for the delay and carried the cup home. It holds his pens. Once, when the
    office was empty, he was very nearly seen to smile at it.
