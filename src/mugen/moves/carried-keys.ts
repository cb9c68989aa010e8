// Which parameters of each controller the import reads. Any other is listed as left out.

const HIT = [
  'attr hitflag guardflag animtype damage getpower pausetime guard.pausetime sparkno guard.sparkno hitsound guardsound',
  'ground.type ground.slidetime ground.hittime guard.slidetime guard.hittime guard.ctrltime air.hittime yaccel',
  'ground.velocity guard.velocity air.velocity airguard.velocity fall air.fall fall.damage p1stateno p2stateno',
  'p1facing p2facing envshake.time envshake.ampl',
].join(' ');

/** Controllers that are folded into a move's frames and movement as it is traced. */
const FLOW = {
  changestate: 'value ctrl anim',
  selfstate: 'value ctrl',
  destroyself: '',
  changeanim: 'value elem',
  changeanim2: 'value elem',
  velset: 'x y',
  veladd: 'x y',
  velmul: 'x y',
  gravity: '',
  posadd: 'x y',
  posset: 'y',
  posfreeze: 'value',
  turn: '',
  bindtoroot: 'pos',
  bindtoparent: 'pos',
  ctrlset: 'value',
  statetypeset: 'value statetype movetype physics',
  movehitreset: '',
};

export const FLOW_CONTROLLERS: readonly string[] = Object.keys(FLOW);

export const CARRIED_KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    ...FLOW,
    statedef: 'movetype physics anim velset ctrl poweradd hitdefpersist movehitpersist hitcountpersist',
    hitdef: HIT,
    projectile: `${HIT} projanim projhitanim projremanim projscale projremovetime projhits projmisstime velocity accel offset postype`,
    helper: 'stateno pos postype facing size.xscale size.yscale',
    explod: 'anim pos postype facing vfacing scale trans alpha removetime bindtime vel velocity accel under',
    removeexplod: '',
    playsnd: 'value',
    envshake: 'time ampl',
    afterimage: 'time palcontrast',
    afterimagetime: 'time value',
    palfx: 'time add',
    superpause: 'time movetime poweradd sound anim pos',
    pause: 'time movetime',
    poweradd: 'value',
    lifeadd: 'value',
    nothitby: 'value value2 time',
    hitby: 'value value2 time',
    playerpush: 'value',
    width: 'value player',
    reversaldef: 'reversal.attr pausetime p1stateno',
    hitoverride: 'attr stateno time',
    hitvelset: 'x y',
    targetbind: 'pos time',
    targetstate: 'value',
    targetlifeadd: 'value',
    targetfacing: 'value',
    targetvelset: 'x y',
    targetveladd: 'x y',
  }).map(([type, keys]) => [type, keys.split(' ')]),
);

/** Parameters that nearly every move has, for things that the game decides for every fighter alike. */
export const GAME_KEYS = new RegExp(
  `^(${[
    '\\w*sprpriority|ontop|ownpal|\\w*shadow|sparkxy|\\w+\\.animtype|air\\.type|id|projid|name|helpertype|keyctrl',
    'juggle|air\\.juggle|\\w*priority|fall\\.recover\\w*|\\w+\\.cornerpush\\.veloff|guard\\.dist|facep2|givepower|numhits',
    'ignorehitpause|(super|pause)move(time)?|channel|volume\\w*|freq|envshake\\.(freq|phase)|proj\\w+bound|projremove',
  ].join('|')})$`,
);
