/** `project/geoprocessing.json`: what the service is called, and where its own code is. */
import * as z from "zod/mini";
import { about } from "./fields.js";

const TEXT = "Give text in quotes";
const text = (description: string) => about(description, z.nullish(z.string(TEXT)));
const paths = (description: string) =>
  about(description, z.nullish(z.array(z.string("Give a path in quotes"), "Give a list of paths")));

const clientSchema = z.looseObject({
  name: about("The client's name in the manifest.", z.string(TEXT)),
  description: text("What the client shows."),
  source: text("The file of its React component, from the project's folder."),
});

export const serviceSchema = z.looseObject(
  {
    title: text("The service's name. Default: that in package.json."),
    description: text("What the service is for."),
    author: text("Who made it."),
    preprocessingFunctions: paths(
      "The files that define your preprocessors, from the project's folder.",
    ),
    geoprocessingFunctions: paths(
      "The files that define your functions, from the project's folder.",
    ),
    clients: about("Your report pages.", z.nullish(z.array(clientSchema, "Give a list"))),
  },
  "Give an object",
);
