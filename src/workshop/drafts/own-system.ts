import { type Draft, type DraftFiles, hasOwnSystem } from '../../app/drafts/draft.ts';
import { rewritten } from '../../content/edit/text/rewrite.ts';
import { RULES_FILE } from '../../content/file-names.ts';
import { SHIPPED_SYSTEMS } from '../../content/system/find.ts';

// A draft whose rules.yaml has a `system` plays under those rules, as its folder would under `phasebreak play`.

export const SYSTEM_FILE = 'system.yaml';

const STARTER_SYSTEM = `# A system: every fighter is given these keys.
gauges:
  focus: { name: Focus, max: 600, start: 600, regen: 1 }

moves:
  mirror:
    input: 2Z
    spend: { focus: 200 }
    frames: { startup: 3, active: 20, recovery: 10 }
    reflect: { during: active }
`;

/** The rules that a draft plays under, from the data folder. Undefined for the shipped ones. */
export function rulesOfDraft(draft: Draft, siteRules: string | undefined): string | undefined {
  return hasOwnSystem(draft) ? `${draft.folder}/${RULES_FILE}` : siteRules;
}

/** The files that give a draft a system. They keep the site's rules, and the shipped systems among those it `names`. */
export function starterSystem(siteRules: string, names: readonly string[]): DraftFiles {
  const system = [...names.filter((name) => SHIPPED_SYSTEMS.includes(name.toLowerCase())), SYSTEM_FILE];
  const plain = `system: [${system.join(', ')}]\n`;
  const rules = siteRules.trim() === '' ? plain : rewritten(siteRules, (data) => ({ ...data, system }));
  return { [RULES_FILE]: rules ?? plain, [SYSTEM_FILE]: STARTER_SYSTEM };
}
