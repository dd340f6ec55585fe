using Tacit.Cli;

return CommandLine.Run(args, new Terminal(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError(), () => !Console.IsInputRedirected));
