site_name: clausework
site_description: A rules engine for structural design codes, with a clause-by-clause audit trail
copyright: the clausework authors, MIT licence
use_directory_urls: false
theme:
  name: material
  font: false
  palette: {primary: blue grey}
  features: [navigation.sections, navigation.footer, content.code.copy]
extra_css: [generated.css]
hooks: [docs/generate/hook.py]
exclude_docs: /generate/
not_in_nav: |
  /reference/codes/*/*
  /reference/editions/*-to-*
validation:
  omitted_files: warn
  anchors: warn
  unrecognized_links: warn
markdown_extensions:
  - md_in_html
  - pymdownx.highlight
  - pymdownx.superfences
  - toc: {permalink: true}
nav:
  - Overview: index.md
  - Tutorial: tutorial.md
  - Guides:
      - Check a schedule: schedules.md
      - Size a connection: guides/size.md
      - Link an assembly: guides/assembly.md
      - Move a project to a new edition: guides/move-edition.md
      - Write an office standard: guides/office-standard.md
      - Add a new edition: guides/new-edition.md
      - Answer an audit: guides/audit.md
      - The web page: web.md
      - Python: python.md
  - Reference:
      - Codes and types: reference/codes/index.md
      - Differences between editions: reference/editions/index.md
      - Commands: reference/commands.md
      - Python names: reference/python.md
      - The case file: case-file.md
      - Results and JSON: results.md
      - Reports: reports.md
      - Sizing: sizing.md
      - The store: store.md
      - The language: language.md
      - The pack format: packs.md
      - Sketches: sketches.md
      - Limits and speed: limits.md
  - Verification:
      - What is verified: verification.md
      - Published examples: published-examples.md
      - Tests of the insulated-wall corbel: wall-corbel-tests.md
      - Errors in the sources:
          - ACI 318: source-errors/aci318.md
          - Course S250: source-errors/course.md
          - PCI, concrete: source-errors/pci-6-concrete.md
          - PCI, embedded steel: source-errors/pci-6-embedded.md
          - PCI, steel and welds: source-errors/pci-6-steel.md
          - PCI, structure: source-errors/pci-6-structure.md
          - CP 65: source-errors/cp65.md
          - Elkady's thesis: source-errors/research.md
  - The project:
      - Architecture: architecture.md
      - Contributing: contributing.md
