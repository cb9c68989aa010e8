import { loadCatalogue } from '../src/content/catalogue.ts';
import { createMatch } from '../src/core/create.ts';
import { hash } from '../src/core/snapshot.ts';
import { step } from '../src/core/step.ts';
import { cpuDriver, duel } from '../src/lab/duel.ts';

// Runs in a bare JavaScript engine, with `INPUT` defined before it: the data files and the recorded matches.

const printLine = globalThis.print ?? console.log;
// A file's "bytes" are its text here, since the shells have no full TextDecoder.
const files = {
  read: async (path) => INPUT.texts[path] && { text: INPUT.texts[path], length: 1, *[Symbol.iterator]() {} },
};

loadCatalogue(files, 'data')
  .then(({ ruleset, roster, diagnostics }) => {
    if (diagnostics.length > 0) throw new Error(JSON.stringify(diagnostics[0]));
    for (const { fighters, seed, inputs } of INPUT.matches) {
      const setup = { rules: ruleset.rules, characters: fighters.map((index) => roster[index].character), seed };
      const match = createMatch(setup);
      for (const [one, two] of inputs) {
        step(match, one, two);
        if (match.tick % 600 === 0) printLine(hash(match));
      }
      printLine(hash(match));
      if (fighters[0] === (fighters[1] + 1) % roster.length) printLine(hash(duel(setup, cpuDriver(5), cpuDriver(3))));
    }
  })
  .catch((error) => printLine(`failed: ${error} ${error.stack}`));
