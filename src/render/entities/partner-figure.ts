import type { PartnerLook } from '../../content/look/partner.ts';
import type { Drawing } from '../../content/look/puppet.ts';
import type { Hit } from '../../core/definitions/attack.ts';
import type { Move } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import type { CharacterArt } from '../character-art.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { BodyView } from '../puppet/drawing/body-view.ts';
import { smearOf } from '../puppet/drawing/smear.ts';
import { Animator } from '../puppet/posing/animator.ts';

/** What all the partners of one kind share: a puppet's animations and its painted parts. */
export class PartnerFigure {
  readonly animator: Animator;
  readonly bodyView: BodyView;
  /** In centimetres. */
  readonly height: number;
  readonly width: number;
  /** The colour of the light in which it comes and goes. */
  readonly glow: string;
  private readonly smears = new Map<Hit, Drawing | undefined>();

  constructor({ puppets, physique }: PartnerLook, form: number, palette: number, art: CharacterArt) {
    const puppet = at(puppets, form);
    this.animator = new Animator(puppet, physique);
    this.bodyView = art.createBodyView(puppet, palette);
    this.height = puppet.skeleton.height * puppet.size;
    this.width = puppet.skeleton.width * puppet.size;
    this.glow = at(puppet.palettes, palette % puppet.palettes.length).get('glow') ?? '#ffffff';
  }

  smearOf(move: Move, hit: Hit): Drawing | undefined {
    const { animator, smears } = this;
    if (!smears.has(hit)) smears.set(hit, smearOf(animator.puppet, animator.moveAnimation(move), hit));
    return smears.get(hit);
  }

  *bakeMoves(moves: readonly Move[]): BakeQueue {
    for (const move of moves.filter(({ index }) => this.animator.puppet.moves[index])) {
      this.animator.moveAnimation(move);
      yield;
      for (const hit of move.hits) {
        const smear = this.smearOf(move, hit);
        yield smear && this.bodyView.smearTexture?.(smear).texture;
      }
    }
  }
}
