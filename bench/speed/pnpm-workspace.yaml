# Outside the workspace, so that only `pnpm bench` installs it.
# Peers are found in the folders above.
autoInstallPeers: false
