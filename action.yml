name: modelwright
description: Regenerates models from JSON Schema and OpenAPI files, and keeps one pull request that says what breaks.
branding:
  icon: box
  color: blue
inputs:
  config:
    description: The config file, from the working directory. By default, modelwright.yml there or above.
  working-directory:
    description: Where to look for the config, from the workspace.
    default: .
  only:
    description: The targets to run, separated by commas. Each selection has a branch of its own.
  add-paths:
    description: Files or globs that an earlier step changed, to be committed with the models. From the working directory.
  update:
    description: The upstreams to update before generating, separated by commas, or "all". Each selection has a branch of its own.
  open-when:
    description: any-change, or models-change to open no pull request while no generated file differs.
    default: any-change
  mode:
    description: pull-request, commit, check or generate.
    default: pull-request
  token:
    description: The token for git and the API.
    default: ${{ github.token }}
  base:
    description: The branch that the pull request goes into. By default, the one that is checked out.
  branch:
    description: The branch of the pull request. By default modelwright/<base>, with a suffix for a config that is not at the top.
  title:
    description: The title of the pull request. By default it is "Update the generated models" or names the updated upstreams, and says if a change is breaking.
  commit-message:
    description: The message of the commit.
    default: Update the generated models
  author:
    description: The author of the commit, as "Name <email>".
    default: github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>
  labels:
    description: Labels for a new pull request, separated by commas or lines.
  reviewers:
    description: Users to ask for a review of a new pull request.
  team-reviewers:
    description: Teams to ask for a review of a new pull request.
  assignees:
    description: Users to assign a new pull request to.
  draft:
    description: Open the pull request as a draft.
    default: "false"
  sign-commits:
    description: Commit through the API, so that GitHub signs the commit. The author is then the token's owner.
    default: "false"
  fail-on-breaking:
    description: Fail the step if a change breaks code or rejects data that was valid.
    default: "false"
  accept-label:
    description: A label on the pull request that lets a breaking change pass fail-on-breaking.
  comment:
    description: Keep one comment with the change report on the pull request that started the run.
    default: "false"
  impact-labels:
    description: Keep one label on the pull request that names the gravest impact.
    default: "false"
  auto-merge:
    description: Enable auto-merge on the Action's pull request while all changes are safe, and withdraw it otherwise.
    default: "false"
  allow-plugins:
    description: Allow the input update, and plugins and variables in the config, under pull_request_target and workflow_run.
    default: "false"
outputs:
  changed:
    description: true if any generated file differs.
  operation:
    description: What happened to the pull request. One of created, updated, unchanged, closed and none.
  pull-request-number:
    description: The number of the pull request, if there is one.
  pull-request-url:
    description: The URL of the pull request, if there is one.
  breaking:
    description: true if a change breaks code or rejects data that was valid.
  impact:
    description: The gravest impact. One of breaks-code, rejects-data, needs-review, safe and none.
  files:
    description: The generated files that differ, one a line, from the top of the repository. It ends at 100 KB.
  files-path:
    description: The path of a file that lists all of them.
  branch:
    description: The branch that holds the new models, if there is one.
  sha:
    description: The commit at the tip of that branch.
  report:
    description: The path of a file with the whole change report in Markdown.
runs:
  using: node24
  main: dist/action.js
