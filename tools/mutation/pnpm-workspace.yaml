# Outside the workspace, so that only `pnpm test:mutation` installs it.
# Peers are found in the folders above.
autoInstallPeers: false
