import { CONFIG_NAMES } from '../source/project/config-file.ts';
import type { Installation } from '../source/project/installation.ts';
import { scalar } from './yaml-scalar.ts';

export interface WorkflowFacts {
  /** From the top of the repository. */
  readonly config: string;
  readonly branch: string;
  readonly installation: Installation;
  readonly hasSubmodules: boolean;
  /** Their names. */
  readonly upstreams: readonly string[];
}

/** It runs the project's own copy: no other repository supplies the generator, and the bot has the developers' version. */
function stepsText({ config, installation, hasSubmodules }: WorkflowFacts, ownInputs: readonly string[] = []): string {
  const inputs = [...(config === CONFIG_NAMES[0] ? [] : [`config: ${scalar(config)}`]), ...ownInputs];
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    '    persist-credentials: false # install scripts get no token',
    hasSubmodules && '    submodules: recursive',
    installation.setup !== undefined && `- uses: ${installation.setup}`,
    `- run: ${installation.command}`,
    installation.folder !== '' && `  working-directory: ${scalar(installation.folder)}`,
    `- uses: ${scalar(`./${installation.packagePath}`)}`,
    inputs.length > 0 && '  with:',
    ...inputs.map((input) => `    ${input}`),
  ];
  return steps.flatMap((line) => (line ? `      ${line}\n` : [])).join('');
}

function upstreamsJob(facts: WorkflowFacts): string {
  const inputs = [
    `update: \${{ matrix.upstream }}`,
    '# open-when: models-change # no pull request while no model changes',
  ];
  return `  upstreams:
    if: github.event_name != 'push'
    strategy:
      fail-fast: false # one that is down holds up no other
      matrix:
        upstream: [${facts.upstreams.map(scalar).join(', ')}]
    runs-on: ubuntu-latest
    steps:
${stepsText(facts, inputs)}`;
}

export function workflowText(facts: WorkflowFacts): string {
  const { branch } = facts;
  const hasUpstreams = facts.upstreams.length > 0;
  // GitHub delays or drops runs at the start of an hour, when most are due.
  const schedule = hasUpstreams ? "  schedule:\n    - cron: '17 3 * * *'\n" : '';
  return `name: Models
on:
  push:
    branches: [${/^[\w./-]+$/.test(branch) ? scalar(branch) : JSON.stringify(branch)}]
${schedule}  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency: modelwright-\${{ github.ref }}
jobs:
  models:
    runs-on: ubuntu-latest
    steps:
${stepsText(facts)}${hasUpstreams ? upstreamsJob(facts) : ''}`;
}
