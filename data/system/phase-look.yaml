# How the Phase system looks and sounds. Nothing here changes a result.
scripts:
  phase_parry: [tint: "#62e6ff"]
  phase_catch: [call_out: Parry]
  phase_break: [shatter_wheel: "#62e6ff"]
  phase_burst: [call_out: Burst]
