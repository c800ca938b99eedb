import { CONFIG_NAMES } from '../source/project/config-file.ts';
import type { Installation } from '../source/project/installation.ts';
import { scalar } from './yaml-scalar.ts';

export interface WorkflowFacts {
  /** From the top of the repository. */
  readonly config: string;
  readonly branch: string;
  readonly installation: Installation;
  readonly hasSubmodules: boolean;
}

/** It runs the project's own copy: no other repository supplies the generator, and the bot has the developers' version. */
export function workflowText({ config, branch, installation, hasSubmodules }: WorkflowFacts): string {
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    '    persist-credentials: false # install scripts get no token',
    hasSubmodules && '    submodules: recursive',
    installation.setup !== undefined && `- uses: ${installation.setup}`,
    `- run: ${installation.command}`,
    installation.folder !== '' && `  working-directory: ${scalar(installation.folder)}`,
    `- uses: ${scalar(`./${installation.packagePath}`)}`,
    ...(config === CONFIG_NAMES[0] ? [] : ['  with:', `    config: ${scalar(config)}`]),
  ];
  return `name: Models
on:
  push:
    branches: [${/^[\w./-]+$/.test(branch) ? scalar(branch) : JSON.stringify(branch)}]
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency: modelwright-\${{ github.ref }}
jobs:
  models:
    runs-on: ubuntu-latest
    steps:
${steps.flatMap((line) => (line ? `      ${line}\n` : [])).join('')}`;
}
