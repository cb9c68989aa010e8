import type { VNode } from 'preact';
import { type Diagnostic, formatDiagnostic } from '../../content/source/diagnostics.ts';
import { Screen } from '../navigation/screen.tsx';
import { Scroller } from '../widgets/scroller.tsx';

export function Problems({ diagnostics, onBack }: { diagnostics: readonly Diagnostic[]; onBack: () => void }): VNode {
  return (
    <Screen name="problems" label="Problems in the game's files" onBack={onBack}>
      <header>
        <h1>Problems in the files</h1>
        <p>A fighter or stage with an error is left out. The rest can be played.</p>
      </header>
      <Scroller label="Diagnostics">
        <pre>{diagnostics.map(formatDiagnostic).join('\n\n')}</pre>
      </Scroller>
    </Screen>
  );
}
