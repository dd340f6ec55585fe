using Tacit.Cli;

bool lacksIcu = Icu.DoWithout();
HugePages.Request();
var terminal = Terminal.OfThisProcess();
if (lacksIcu) terminal.Warn("warning: ICU is missing, so a letter with a separate accent (NFD) will not match its composed form; install libicu, or set DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1 to hide this");
return CommandLine.Run(args, terminal);
