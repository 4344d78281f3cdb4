import { createClient, type ServiceClient } from "@gp/core";

export const SERVICE: string = new URL("service/", location.href).href;
export const service: ServiceClient<unknown> = createClient(SERVICE);

export async function ask<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(`workbench/${path}`, init);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
