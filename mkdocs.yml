site_name: decimal-strict
site_description: Correctly rounded mathematics on decimal numbers, for Python

theme:
  name: material
  # The site loads nothing from other hosts.
  font: false
  features: [content.code.copy, navigation.sections, search.highlight]

markdown_extensions:
  - pymdownx.superfences
  - sane_lists
  - toc: { permalink: true }

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            # Functions are made at import, so the built package is read and not its source.
            force_inspection: true
            docstring_style: null
            show_source: false
            separate_signature: true
            show_bases: false
            show_root_toc_entry: false
            filters: ["!^_"]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Using it:
      - formulas.md
      - statistics.md
      - money.md
      - complex.md
      - recipes.md
      - decimal.md
      - choosing.md
      - guide.md
      - libraries.md
      - columns.md
      - engines.md
      - audit.md
      - kit.md
  - Reference:
      - functions.md
      - API:
          - api/numbers.md
          - api/cmath.md
          - api/columns.md
          - api/stats.md
          - api/finance.md
          - api/engines.md
          - api/sqlalchemy.md
          - api/testing.md
      - glossary.md
      - performance.md
      - costs.md
      - comparison.md
      - compatibility.md
      - changelog.md
  - How it works:
      - architecture.md
      - trace.md
      - Error analysis:
          - Overview: error-analysis/index.md
          - error-analysis/limbs.md
          - error-analysis/wide.md
          - error-analysis/balls.md
          - error-analysis/long-integers.md
          - error-analysis/lanes.md
          - error-analysis/long-sums.md
          - error-analysis/special-functions.md
          - error-analysis/algebra.md
          - error-analysis/formulas.md
          - error-analysis/aggregates.md
          - error-analysis/rates.md
          - error-analysis/complex.md
      - testing.md
