format: 1
name: Power-up
extend: ../probe.yaml
moves:
  awaken:
    input: 236236S
    type: super
    animation: power_up
    meter: { cost: 500 }
    frames: { startup: 5, active: 1, recovery: 5 }
    effects:
      - name: Awakened
        detail: For ten seconds, <b>half as much damage again</b>, and 10 more on each hit.
        duration: 600
        bonus_damage: { val: 10, type: energy }
        add_special: { attribute: Awakened, target: self }
        add_resist: [{ resistance: all }]
        script: [add_attribute: { attribute: damage, amount: 500, duration: 600 }]
  # A free move interrupts nothing.
  second_wind:
    input: 5E
    activation: free
    frequency: 1/round
    condition: self.special.awakened
    script: [add_meter: 100, reset_cancels: {}, swing_arm: taunt, press: 5L]
