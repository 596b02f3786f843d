import { join } from 'node:path';
import ts from 'typescript';
import { root } from './paths.js';

/** The type of each event's `detail`, written out, by the event's name. */
export function eventDetails() {
  const file = join(root, 'src/elements/events.ts');
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const events = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'AcpEvents'));
  const written = ({ valueDeclaration }) => valueDeclaration.getText().replace(/[;,]$/, '');

  return new Map(
    events.getProperties().map((event) => {
      const parts = checker.getTypeOfSymbol(event).getProperties().map(written);
      return [event.name, `{ ${parts.join('; ')} }`];
    }),
  );
}
