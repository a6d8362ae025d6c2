package dev.gltape.replayer.cli;

import com.google.gson.JsonObject;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(gltape completion)")
final class CompletionCommand implements Runnable {
    @Mixin
    final CommandOutput output = new CommandOutput();

    @Override
    public void run() {
        String script = AutoComplete.bash("gltape", Main.parser());
        if (output.wantsJson()) {
            JsonObject json = new JsonObject();
            json.addProperty("script", script);
            output.printJson(json);
        } else {
            output.out().print(script);
        }
    }
}
