name: CI

on:
  push:
  pull_request:

permissions: {}

# Runs for one branch go in order, so an older commit is never published over a newer one.
concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          # The oldest version that package.json allows.
          node-version: "20.19"
          cache: npm
      # This installs the dependencies itself, and uses the runner's Chromium.
      - run: npm test
      - if: github.ref == 'refs/heads/main'
        run: npm run build
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site

  # Needs "GitHub Actions" as the source under the repository's Settings > Pages.
  publish:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
