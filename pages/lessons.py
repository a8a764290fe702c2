from ui import shell

shell.enter()
