// npm runs scripts in the package's root, but paths are typed from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../src/cli/phasebreak.ts');

export {};
