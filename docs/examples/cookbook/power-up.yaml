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
        add_marker: { attribute: Awakened, target: self }
        add_resist: [{ resistance: all }]
        script: [change_stat: { attribute: damage, amount: 500, duration: 600 }]
  # A free move interrupts nothing.
  second_wind:
    input: 5E
    activation: free
    frequency: 1/round
    condition: self.marker.awakened
    script: [add_meter: 100, reset_cancels: {}, play_animation: taunt, press: 5L]
