site_name: Pipe Flow Handbook
site_description: Pipe-flow calculators that show their working, with the method and checked examples.
site_url: !ENV [SITE_URL, ""]

theme:
  name: material
  font: false
  favicon: assets/icon.svg
  icon:
    logo: material/pipe
  features:
    - navigation.instant
    - navigation.tabs
    - navigation.indexes
    - navigation.footer
    - content.code.copy
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Switch to dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/weather-sunny, name: Switch to light}

extra_css:
  - assets/theme.css
  - assets/report.css
  - assets/calculator.css
  - assets/charts.css
  - assets/lines.css
  - assets/print.css
extra_javascript:
  - assets/site.js

plugins:
  - search
  - macros:
      modules: [calculators.publish]
      on_error_fail: true
      on_undefined: strict
      j2_comment_start_string: "{##"
      j2_comment_end_string: "##}"

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc: {permalink: true}
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - calculators.publish.markdown

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Calculators:
      - calculators/index.md
      - calculators/reynolds.md
      - calculators/regime.md
      - calculators/friction.md
      - calculators/pressure-drop.md
      - calculators/flow-rate.md
      - calculators/pipe-size.md
      - calculators/lines.md
      - calculators/fluid.md
      - calculators/hydraulic-diameter.md
      - calculators/plate.md
  - Method:
      - method/index.md
      - method/reynolds-number.md
      - method/regimes.md
      - method/friction-factor.md
      - method/pressure-drop.md
      - method/ducts-and-channels.md
      - method/fluid-properties.md
      - method/plate.md
      - method/accuracy.md
  - Worked examples:
      - examples/index.md
  - Reference:
      - reference/index.md
      - reference/glossary.md
      - reference/symbols.md
      - reference/fluids.md
      - reference/pipes.md
      - reference/roughness.md
      - reference/fittings.md
      - reference/bibliography.md
  - FAQ:
      - faq/index.md
      - faq/mistakes.md
  - About:
      - about/index.md
      - about/python.md
      - about/command-line.md
      - about/hosting.md
      - about/speed.md
      - about/contributing.md
