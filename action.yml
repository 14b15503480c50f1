name: racelint
description: Finds data races in Java, and reports them to code scanning or as annotations.
branding:
  icon: shuffle
  color: red

inputs:
  paths:
    description: What to check, one path a line.
    default: .
  args:
    description: More options for `racelint check`, separated by spaces.
    default: ""
  format:
    description: "`sarif` uploads to code scanning; `github` annotates the run and needs no permission."
    default: sarif
  category:
    description: The code scanning category. Give each use of this action in a repository its own.
    default: racelint
  fail-on-findings:
    description: Whether findings fail the step. A check that could not be done always does.
    default: "true"

outputs:
  status:
    description: "The exit status of the check: 0 clean, 1 findings, 2 failed."
    value: ${{ steps.check.outputs.status }}
  sarif-file:
    description: The SARIF log, if the format is `sarif` and the check was complete.
    value: ${{ steps.check.outputs.sarif-file }}

runs:
  using: composite
  steps:
    # Inputs reach the scripts as variables, so none can become a command.
    - id: check
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        ARGS: ${{ inputs.args }}
        FORMAT: ${{ inputs.format }}
        RACELINT_CDS: "off"
      run: |
        read -r -d '' -a args <<<"$ARGS" || true
        IFS=$'\r\n' read -r -d '' -a paths <<<"$PATHS" || true
        sarif=
        case $FORMAT in
          sarif) sarif=$(mktemp -d "$RUNNER_TEMP/racelint.XXXXXX")/racelint.sarif ;;
          github) ;;
          *) echo "::error::the format must be sarif or github"; exit 2 ;;
        esac
        status=0
        "$GITHUB_ACTION_PATH/racelint" check --format "$FORMAT" ${sarif:+--output "$sarif"} \
          "${args[@]}" -- "${paths[@]}" || status=$?
        echo "status=$status" >>"$GITHUB_OUTPUT"
        # Uploading an incomplete log would close the alerts in the code that it lacks.
        if [ "$status" -gt 1 ]; then exit "$status"; fi
        echo "sarif-file=$sarif" >>"$GITHUB_OUTPUT"

    - if: steps.check.outputs.sarif-file != ''
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.check.outputs.sarif-file }}
        category: ${{ inputs.category }}

    - if: steps.check.outputs.status == '1' && inputs.fail-on-findings == 'true'
      shell: bash
      run: |
        echo "racelint found data races."
        exit 1
