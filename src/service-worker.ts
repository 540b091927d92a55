import { clientsClaim } from 'workbox-core';
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { base, build, files, prerendered, version } from '$service-worker';
import type { PageMessage } from './lib/ui/installed/page-message';

declare const self: ServiceWorkerGlobalScope;

// Everything is cached at once, also what loads on first use: a format never opened online must open offline.
const precache = new PrecacheController();
precache.addToCacheList([
	...build.map((url) => ({ url, revision: null })),
	...[...files, ...prerendered, `${base}/notices.txt`].map((url) => ({ url, revision: version }))
]);
const route = new PrecacheRoute(precache, { ignoreURLParametersMatching: [/.*/] });

/** Older versions' files stay until no tab can ask for them. A version on its way in shares the cache. */
async function dropOlderFiles(event: ExtendableEvent): Promise<void> {
	const { scope, installing, waiting } = self.registration;
	const tabs = await self.clients.matchAll({ includeUncontrolled: true });
	if (tabs.filter(({ url }) => url.startsWith(scope)).length === 1 && !installing && !waiting)
		await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));

self.addEventListener('fetch', (event) => {
	const { request } = event;
	const url = new URL(request.url);
	if (request.method !== 'GET' || url.origin !== location.origin) return;
	const params = route.match({ url, request, event, sameOrigin: true });
	if (params) event.respondWith(route.handler.handle({ url, request, event, params }));
	else if (url.pathname.startsWith(`${base}/_app/immutable/`))
		event.respondWith(caches.match(request, { ignoreVary: true }).then((older) => older ?? fetch(request)));
});

self.addEventListener('message', (event) => {
	const message: PageMessage = event.data;
	if (message.type === 'take-over') event.waitUntil(self.skipWaiting());
	else if (message.version === version) event.waitUntil(dropOlderFiles(event));
});

clientsClaim();
