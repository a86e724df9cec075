(function(exports,require,module,__filename,__dirname){"use strict";
exports.id = 365;
exports.ids = [365];
exports.modules = {

/***/ 2365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   selectFiles: () => (/* binding */ selectFiles)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3210);
/* harmony import */ var _syntax_glob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1574);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2006);
/* harmony import */ var _surveyor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3452);




const FORMATS = [
    [/\.jsonc?$/i, "jsonc"],
    [/\.toml$/i, "toml"],
    [/\.ya?ml$/i, "yaml"],
    [/\.mdc?$/i, "markdown"],
];
async function selectFiles(survey, glob) {
    const { tree } = survey;
    const matches = (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .fU)(glob);
    const paths = [...new Set([...tree.snapshot.paths, ...survey.files.map(({ loadedAs }) => loadedAs)])].filter((path) => survey.includes(path) && matches(path));
    const blobOf = (resolution, index) => {
        if (index >= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.files)
            return { problem: `the rule selects more than the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.files)} files` };
        return resolution.is === "file"
            ? tree.read(resolution.path)
            : { problem: "it is a link that leads to no file in the repository" };
    };
    const readings = await Promise.all(paths.slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.files + 1).map(async (loadedAs, index) => {
        const resolution = await tree.resolve(loadedAs);
        if (resolution.is === "folder" || resolution.is === "missing" || resolution.is === "submodule")
            return [];
        const format = FORMATS.find(([name]) => name.test(loadedAs))?.[1] ?? "text";
        const reader = {
            kind: "selected",
            agent: "any",
            paths: [],
            format,
            secrets: "config",
            loss: "this rule cannot be checked on it",
            read: () => undefined,
        };
        const { reading } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadDocument */ .Az)((0,_surveyor_js__WEBPACK_IMPORTED_MODULE_3__/* .whereaboutsOf */ .LQ)({ loadedAs, resolution, reader, project: "" }), reader, await blobOf(resolution, index), () => false);
        (0,_load_js__WEBPACK_IMPORTED_MODULE_2__/* .findSecretsIn */ .iq)(reading);
        survey.selected.set(reading.document.path, reading.document);
        return [reading];
    }));
    return readings.flat();
}


/***/ })

};
;
})
