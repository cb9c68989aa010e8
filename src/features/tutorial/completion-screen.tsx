import type { VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Tutorial } from '../../lab/tutorial/tutorial.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { Menu, type MenuEntry } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';

interface CompletionScreenProps {
  readonly fighter: LoadedCharacter;
  readonly tutorial: Tutorial;
  readonly entries: readonly MenuEntry[];
}

export function CompletionScreen({ fighter, tutorial: { lessons, passed }, entries }: CompletionScreenProps): VNode {
  return (
    <Screen name="graduation" label="End of the tutorial" prompts={[CHOOSE]} onPress={useSkipGuard()}>
      <div class="corner seat0">
        <div class="slab" />
        <Portrait fighter={fighter} palette={0} crop="victory" />
      </div>
      <div class="sheet">
        <p class="kicker">
          {passed.size} of {lessons.length} lessons passed
        </p>
        <h1>Ready to fight</h1>
        <ul class="panel">
          {lessons.map((lesson) => (
            <li key={lesson.id}>
              <i
                class={passed.has(lesson) ? 'tick done' : 'tick'}
                role="img"
                aria-label={passed.has(lesson) ? 'Passed' : 'Skipped'}
              />
              {lesson.title}
            </li>
          ))}
        </ul>
        <Menu entries={entries} />
      </div>
    </Screen>
  );
}
