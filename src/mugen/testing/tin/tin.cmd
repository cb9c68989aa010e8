; Tin's commands. It uses all six buttons, and has an AI of its own.

[Command]
name = "ai"
command = U, D, U, D, x, y, z, a, b, c
time = 0

[Command]
name = "overwind"
command = ~D, DF, F, D, DF, F, x
time = 30

[Command]
name = "spring"
command = ~F, D, DF, y

[Command]
name = "cog_x"
command = ~D, DF, F, x

[Command]
name = "cog_x"
command = ~D, DF, F, ~x

[Command]
name = "cog_y"
command = ~D, DF, F, y

[Command]
name = "mouse"
command = ~30$B, F, a

[Command]
name = "brace"
command = b+c
time = 1

[Command]
name = "x"
command = x

[Command]
name = "y"
command = y

[Command]
name = "z"
command = z

[Command]
name = "a"
command = a

[Command]
name = "b"
command = b

[Command]
name = "c"
command = c

[Command]
name = "holdfwd"
command = /$F

[Command]
name = "holddown"
command = /$D

[Statedef -1]

[State -1, AI on]
type = VarSet
trigger1 = command = "ai"
var(59) = 1

[State -1, AI jab]
type = ChangeState
value = 200
trigger1 = var(59) && ctrl && random < 300

[State -1, No cancel]
type = VarSet
trigger1 = 1
var(1) = 0

[State -1, May cancel]
type = VarSet
trigger1 = ctrl
trigger2 = (stateno = [200, 299]) && movecontact
var(1) = statetype != A

[State -1, Overwind]
type = ChangeState
value = 3000
triggerall = command = "overwind" && power >= 2000
trigger1 = var(1)

[State -1, Spring]
type = ChangeState
value = 1100
triggerall = command = "spring"
trigger1 = var(1)

[State -1, Cog]
type = ChangeState
value = 1000
triggerall = command = "cog_x" || command = "cog_y"
triggerall = !NumProj
trigger1 = var(1)

[State -1, Clockwork Mouse]
type = ChangeState
value = 1200
triggerall = command = "mouse"
trigger1 = var(1)

[State -1, Brace]
type = ChangeState
value = 1300
trigger1 = command = "brace" && statetype = S && ctrl

[State -1, Toss]
type = ChangeState
value = 800
triggerall = command = "z" && command = "holdfwd"
trigger1 = statetype = S && ctrl && P2BodyDist X < 8

[State -1, Stand Jab]
type = ChangeState
value = 200
triggerall = !var(59) && command = "x" && command != "holddown"
trigger1 = statetype = S && ctrl

[State -1, Double Punch]
type = ChangeState
value = 210
triggerall = command = "y"
trigger1 = statetype = S && ctrl
trigger2 = stateno = 200 && time > 6

[State -1, Elbow]
type = ChangeState
value = 220
trigger1 = command = "z" && statetype = S && ctrl

[State -1, Kick]
type = ChangeState
value = 230
trigger1 = command = "c" && statetype = S && ctrl

[State -1, Sweep]
type = ChangeState
value = 400
trigger1 = command = "b" && statetype = C && ctrl

[State -1, Jump Kick]
type = ChangeState
value = 600
trigger1 = command = "a" && statetype = A && ctrl
