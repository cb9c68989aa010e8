# PCAM-24 actions. Stuns are in phases, and pushback is in units of 15 cm.
actions:
  - metadata: { id: HAYMAKER, name: Haymaker, description: An armored swing that can be feinted., version: "1.0" }
    phase_map:
      anticipation: { start_phase: 0, end_phase: 3, cancelable: true }
      commit: { start_phase: 4, end_phase: 8, armor_active: true }
      active: { start_phase: 9, end_phase: 10 }
      recovery: { start_phase: 11, end_phase: 21 }
      reset: { start_phase: 22, end_phase: 23, combo_window: false }
    attributes:
      damage: { base_value: 120, chip_damage: 0 }
      stun: { hit_stun: 13, block_stun: 10 }
      pushback: { on_hit: 3, on_block: 3 }
      meter: { gain_on_hit: 70, gain_on_whiff: 5, cost: 0 }
    tags:
      weight_class: { value: HEAVY }
      height: { value: MID }
      type: { value: STRIKE }
      properties: { is_invincible: false, is_armored: false, is_grab: false, is_reversal: false }

  - metadata: { id: PILE_DRIVER, name: Pile Hammer, description: Both fists from above., version: "1.0" }
    phase_map:
      anticipation: { start_phase: 0, end_phase: 4, cancelable: true }
      commit: { start_phase: 5, end_phase: 11, armor_active: false }
      active: { start_phase: 12, end_phase: 13 }
      recovery: { start_phase: 14, end_phase: 21 }
      reset: { start_phase: 22, end_phase: 23, combo_window: false }
    attributes:
      damage: { base_value: 85, chip_damage: 0 }
      stun: { hit_stun: 11, block_stun: 8 }
      pushback: { on_hit: 1, on_block: 2 }
      meter: { gain_on_hit: 50, gain_on_whiff: 4, cost: 0 }
    tags:
      weight_class: { value: HEAVY }
      height: { value: OVERHEAD }
      type: { value: STRIKE }
      properties: { is_invincible: false, is_armored: false, is_grab: false, is_reversal: false }

  - metadata: { id: RAM, name: Icebreaker, description: An armored shoulder charge., version: "1.0" }
    phase_map:
      anticipation: { start_phase: 0, end_phase: 1, cancelable: false }
      commit: { start_phase: 2, end_phase: 7, armor_active: true }
      active: { start_phase: 8, end_phase: 12 }
      recovery: { start_phase: 13, end_phase: 23 }
    attributes:
      damage: { base_value: 110, chip_damage: 18 }
      stun: { hit_stun: 12, block_stun: 9 }
      pushback: { on_hit: 4, on_block: 2 }
      meter: { gain_on_hit: 60, gain_on_whiff: 10, cost: 0 }
    tags:
      weight_class: { value: HEAVY }
      height: { value: MID }
      type: { value: SPECIAL }
      properties: { is_invincible: false, is_armored: false, is_grab: false, is_reversal: false }
