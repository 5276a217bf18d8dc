site_name: The wood
site_url: !ENV [SITE_URL, 'http://localhost:8000/']
theme:
  name: material
  custom_dir: overrides
  font: false
  features: [navigation.instant]
  palette:
    - {
        media: '(prefers-color-scheme: light)',
        scheme: default,
        toggle: { icon: material/brightness-7, name: Dark },
      }
    - {
        media: '(prefers-color-scheme: dark)',
        scheme: slate,
        toggle: { icon: material/brightness-4, name: Light },
      }
markdown_extensions:
  - footnotes
  - pymdownx.superfences
  - pymdownx.highlight: { linenums: true }
