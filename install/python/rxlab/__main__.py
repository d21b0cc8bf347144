from rxlab.cli import main

main()
