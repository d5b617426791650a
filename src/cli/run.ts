import { InputError } from '../errors.ts';
import { HELP } from './help.ts';
import { packageVersion } from './package.ts';

type Command = keyof typeof HELP;

/** Loaded on demand, so that each command starts without the others' code. */
const COMMANDS: Record<Command, (args: string[]) => Promise<unknown>> = {
  serve: async (args) => (await import('./serve.ts')).runServeCommand(args),
  estimate: async (args) => (await import('./estimate.ts')).runEstimateCommand(args),
  experiment: async (args) => (await import('./experiment.ts')).runExperimentCommand(args),
  evaluate: async (args) => (await import('./evaluate.ts')).runEvaluateCommand(args),
};

const isCommand = (name: string): name is Command => Object.hasOwn(COMMANDS, name);

export async function run(args: string[]): Promise<void> {
  const [first = '', ...rest] = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
  const isNamed = first !== '' && !first.startsWith('-');
  const command = isNamed ? first : 'serve';
  if (!isCommand(command)) {
    throw new InputError(command, 'unknown command; use estimate, experiment or evaluate, or see --help');
  }
  const given = (...flags: string[]): boolean => [first, ...rest].some((arg) => flags.includes(arg));
  if (given('--help', '-h')) process.stdout.write(HELP[command]);
  else if (given('--version', '-v')) process.stdout.write(`${packageVersion()}\n`);
  else await COMMANDS[command](isNamed ? rest : args);
}
