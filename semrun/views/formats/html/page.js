/* Generated from semrun/web/src/standalone by `npm run standalone`. Do not edit. */
"use strict";(()=>{function o(r,e="",...n){let t=document.createElement(r);return e&&(t.className=e),t.append(...n),t}function g(r,e,n=""){
let t=o("button",n,r);return t.type="button",t.addEventListener("click",e),t}function m(r,e){return e.setAttribute("aria\
-label",r),e instanceof HTMLButtonElement&&(e.title=r),e}function b(r,e){let n=document.createElementNS("http://www.w3.o\
rg/2000/svg","path");return n.setAttribute("class",r),n.setAttribute("d",e),n}function M(r){let e=document.createElementNS(
"http://www.w3.org/2000/svg","svg");return e.setAttribute("class",r),e.setAttribute("aria-hidden","true"),e}function p(r,e,n){
let t=M("icon");t.setAttribute("viewBox","0 0 16 16"),t.append(b("",e));let s=m(r,g("",n,"square"));return s.append(t),s}function $(r,e){let n=matchMedia("(prefers-color-scheme: dark)"),t=()=>r.classList.toggle("dark",e==="auto"?n.matches:e===
"dark");return n.addEventListener("change",t),t(),s=>{e=s,t()}}var k=15;function F(r){let[,e=0,n=0]=/<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(r)??[];return{width:Number(e),height:Number(
n)}}function B(r,e){let n=o("img","figure");return n.alt=e,n.draggable=!1,L(n,r),n}function L(r,e){let{width:n,height:t}=F(
e);r.style.width=`${n/k}em`,r.style.height=`${t/k}em`,e&&(r.src=`data:image/svg+xml,${encodeURIComponent(e)}`)}var y=class{edges=M("edges");element=o("div","tree",this.edges);nodes;current;constructor(e){this.nodes=e.map(n=>this.draw(
n));for(let{data:n,children:t}of this.nodes)t.append(...this.at(n.children).map(({subtree:s})=>s));this.nodes[0]&&this.element.
append(this.nodes[0].subtree),new ResizeObserver(()=>this.drawEdges()).observe(this.element)}show(e,n,t){this.nodes.forEach(
({data:s,subtree:i,node:l},a)=>{i.classList.toggle("future",a>=e),l.classList.toggle("current",a===n),l.classList.toggle(
"settled",!t.has(a)||s.mark==="success")}),this.current=this.nodes[n]?.node,this.drawEdges()}at(e){return e.flatMap(n=>this.
nodes[n]??[])}draw(e){let n=o("div","label",o("div","rule",e.rule),o("div","",e.unifier)),t=()=>{e.children.length!==0&&
(s.setAttribute("aria-expanded",String(!l.classList.toggle("folded"))),this.drawEdges())},s=g(e.goals,t,`node ${e.kind}`);
s.append(...[e.mark,e.answer,e.reason].map(a=>o("div","mark",a))),e.children.length>0?Object.assign(s,{ariaExpanded:"tru\
e",title:"Click to fold"}):s.tabIndex=-1;let i=o("div","children"),l=o("div",e.boxed?"subtree boxed":"subtree",n,s,i);return{
data:e,subtree:l,node:s,children:i}}drawEdges(){let e=({subtree:s})=>!s.classList.contains("future"),n=s=>e(s)&&s.subtree.
offsetParent!==null,t=[];for(let{data:s,node:i}of this.nodes.filter(n)){let l=this.at(s.children);for(let h of l.filter(
n))t.push(b(h.data.kind,W(i,h.subtree)));let a=this.nodes[s.origin??-1];a&&l.some(e)&&t.push(...j(i,a.node))}this.edges.
replaceChildren(...t)}};function W(r,e){let[n,t]=[r.offsetLeft+r.offsetWidth/2,r.offsetTop+r.offsetHeight],[s,i]=[e.offsetLeft+
e.offsetWidth/2,e.offsetTop],l=(t+i)/2;return`M${n},${t} C${n},${l} ${s},${l} ${s},${i}`}function j(r,e){let[n,t]=[r.offsetTop+
r.offsetHeight/2,e.offsetTop+e.offsetHeight/2],s=Math.min(r.offsetLeft,e.offsetLeft)-50;return[b("cut",`M${r.offsetLeft}\
,${n} C${s},${n} ${s},${t} ${e.offsetLeft-8},${t}`),b("head",`M${e.offsetLeft},${t} l-9,-4 v8 z`)]}var V=.02,Y=6,G=1.2,C=.6,w=1.25,u=class{constructor(e,n,t=()=>{}){this.landmark=t;this.sheet.append(n),this.room.append(
this.sheet),m(e,this.frame).append(this.room),this.frame.tabIndex=0,this.frame.setAttribute("role","group");let s=o("div",
"zoom",p("Zoom out (\u2212)","M3 8h10",()=>this.zoom(1/w)),p("Zoom in (+)","M3 8h10M8 3v10",()=>this.zoom(w)),p("Fit (0)",
"M2 6V3h3M11 3h3v3M14 10v3h-3M5 13H2v-3",()=>this.fit()));this.element=o("div","viewport",this.frame,s),this.listenToMouse(),
this.listenToFingers(),this.frame.addEventListener("keydown",l=>this.press(l));let i=new ResizeObserver(()=>this.adjust());
i.observe(this.element),i.observe(this.sheet)}landmark;element;frame=o("div","frame");room=o("div","room");sheet=o("div",
"sheet");scale=1;fitting="legibly";reveal(e){E(this.frame,e)}fit(){this.fitting="wholly",this.adjust()}adjust(){let e=(this.
element.clientWidth-2)/this.sheet.offsetWidth,n=(this.element.clientHeight-2)/this.sheet.offsetHeight;if(!(e>0&&n>0))return;
let t=Math.min(e,n,G),s=t>=C?t:Math.max(C,Math.min(e*.97,1));this.setScale({legibly:s,wholly:t,not:this.scale}[this.fitting]);
let i=this.landmark();i&&this.fitting==="legibly"&&this.reveal(i)}setScale(e){this.scale=e,this.sheet.style.transform=`s\
cale(${e})`,this.room.style.width=`${this.sheet.offsetWidth*e}px`,this.room.style.height=`${this.sheet.offsetHeight*e}px`}zoom(e,n){
let t=this.frame.getBoundingClientRect(),{x:s,y:i}=n??{x:t.x+t.width/2,y:t.y+t.height/2},l=this.room.getBoundingClientRect(),
a=this.scale;this.fitting="not",this.setScale(Math.min(Y,Math.max(Math.min(V,a),a*e)));let h=this.room.getBoundingClientRect(),
d=this.scale/a;this.frame.scrollBy(h.x+(s-l.x)*d-s,h.y+(i-l.y)*d-i)}press(e){if(!(e.altKey||e.ctrlKey||e.metaKey)){if(e.
key==="+"||e.key==="=")this.zoom(w);else if(e.key==="-")this.zoom(1/w);else if(e.key==="0")this.fit();else if(e.shiftKey&&
e.key==="ArrowLeft")this.frame.scrollBy(-60,0);else if(e.shiftKey&&e.key==="ArrowRight")this.frame.scrollBy(60,0);else return;
e.preventDefault()}}listenToMouse(){let{frame:e}=this;e.addEventListener("wheel",t=>{!t.ctrlKey&&!t.metaKey||(t.preventDefault(),
this.zoom(Math.exp(-Math.max(-25,Math.min(25,t.deltaY))/100),t))},{passive:!1});let n;e.addEventListener("pointerdown",t=>{
let s=t.target===e&&(t.offsetX>=e.clientWidth||t.offsetY>=e.clientHeight);n=t.pointerType==="mouse"&&t.button===0&&!s?{x:t.
x+e.scrollLeft,y:t.y+e.scrollTop}:void 0}),e.addEventListener("pointermove",t=>{if(t.buttons!==1&&(n=void 0),!n)return;let[
s,i]=[n.x-t.x,n.y-t.y];Math.hypot(s-e.scrollLeft,i-e.scrollTop)>4&&e.setPointerCapture(t.pointerId),e.hasPointerCapture(
t.pointerId)&&e.scrollTo(s,i)})}listenToFingers(){let e=0,n=t=>{let[s,i]=[t.touches[0],t.touches[1]];if(!s||!i)return;t.
cancelable&&t.preventDefault();let l=Math.hypot(s.clientX-i.clientX,s.clientY-i.clientY),a={x:(s.clientX+i.clientX)/2,y:(s.
clientY+i.clientY)/2};t.type==="touchmove"&&e>0&&this.zoom(l/e,a),e=l};this.frame.addEventListener("touchstart",n,{passive:!1}),
this.frame.addEventListener("touchmove",n,{passive:!1})}};function E(r,e){let n=r.getBoundingClientRect(),t=e.getBoundingClientRect(),
s=(i,l,a)=>{let h=Math.max(0,Math.min(a/4,(a-l)/2));return i<h||l>a?i-h:Math.max(0,i+l+h-a)};r.scrollBy(s(t.x-n.x,t.width,
r.clientWidth),s(t.y-n.y,t.height,r.clientHeight))}function v(r,e,n){let t=g(e,()=>{n.hidden=s.classList.toggle("shut"),t.setAttribute("aria-expanded",String(!n.hidden))});
t.setAttribute("aria-expanded","true");let s=o("section",r,o("h2","",t),n);return s}function A(r,e){let n=m(r,o("div","s\
croll",e));return n.tabIndex=0,n.setAttribute("role","group"),n}function N(r,e){let n=r.map(i=>o("div","",i)),t=o("pre",
"program");for(let i of n)t.append(i);let s=A("The program",t);return{element:v("program-pane","Program",s),show(i){let[
l,a]=e[i]?.lines??[0,0];n.forEach((d,f)=>d.classList.toggle("used",l<=f+1&&f<a));let h=n[l-1];h&&E(s,h)}}}function I({headings:r,
rows:e}){let n=o("dl","state");return{element:v("state-pane","State",A("The state",n)),show(t){n.replaceChildren(),r.forEach(
(s,i)=>{let l=e[t]?.[i];if(!s||!l)return;let a=h=>s.startsWith("/ ")?h.replace(/^\/ /,""):h;n.append(o("dt","",a(s)),o("\
dd","",a(l)))})}}}function K({headings:r,rows:e}){let n=(a,h)=>o("tr","",...h.map(d=>o(a,"",d))),t=e.map(a=>n("td",a)),s=o(
"table","rows",o("thead","",n("th",r)),o("tbody","",...t)),i,l=new u("The steps",s,()=>i);return{element:v("table-pane",
"Steps",l.element),show(a){t.forEach((h,d)=>{h.classList.toggle("future",d>a),h.classList.toggle("now",d===a)}),i=t[a],i&&
l.reveal(i)}}}function D(r,e){let n=new y(r),t=new u("The tree",n.element,()=>n.current);return{element:v("tree-pane","T\
ree",t.element),show(s){let i=e[s]??{nodes:s+1,current:s},l=new Set(e.slice(s+1).map(({current:a})=>a));n.show(s===e.length-
1?r.length:i.nodes,i.current,l),n.current&&t.reveal(n.current)}}}function O(r,e){let n=B("","The figure so far"),t=o("p",
"awaited","Nothing to draw yet"),s=new u("The figure",o("div","",n,t));return{element:v("figure-pane","Figure",s.element),
show(i){let l=i===e.length-1?1/0:e[i]?.step,a=l===void 0?r[i]:r.filter(h=>h.step<=l).pop();n.hidden=!a,t.hidden=!!a,a&&L(
n,a.svg)}}}var T=class{constructor(e,n={}){this.frames=e;this.options=n;let{program:t,states:s,tree:i,panels:l,moments:a=[]}=e;this.
length=Math.max(1,(s?.rows??l??i??[]).length);let h=n.table===!0||!i&&!l,d=c=>c.filter(R=>!!R),f=d([t&&N(t,a),s&&!h&&I(s)]),
P=d([s&&h&&K(s),l&&O(l,a),i&&D(i,a)]);this.panes=[...f,...P];let S=o("div","small",...f.map(c=>c.element));S.hidden=f.length===
0;let z=o("div","panes",S,o("div","large",...P.map(c=>c.element)));this.element=o("div","stepper",this.controls(),z,o("p",
"notes",e.notes.join(`
`))),this.element.addEventListener("keydown",c=>this.press(c)&&c.preventDefault())}frames;options;element;slider=m("Step",
o("input","slider"));counter=o("output","position");panes;length;step=1;go(e){this.step=Math.max(1,Math.min(this.length,
e)),this.slider.value=String(this.step),this.counter.textContent=`${this.step} / ${this.length}`;for(let n of this.panes)
n.show(this.step-1);this.options.onStep?.(this.step,this.frames.moments?.[this.step-1]?.lines??[0,0])}press(e){if(e.defaultPrevented||
e.altKey||e.ctrlKey||e.metaKey||e.shiftKey)return!1;let[n,t]=[this.step-1,this.step+1],s={ArrowLeft:n,PageUp:n,ArrowRight:t,
PageDown:t,Home:1,End:this.length},i=new Map(Object.entries(s)).get(e.key);return i!==void 0&&this.go(i),i!==void 0}controls(){
return Object.assign(this.slider,{type:"range",min:"1",max:String(this.length)}),this.slider.addEventListener("input",()=>this.
go(this.slider.valueAsNumber)),o("div","controls",p("Back (\u2190)","M10 3 5 8l5 5",()=>this.go(this.step-1)),p("Forward\
 (\u2192)","m6 3 5 5-5 5",()=>this.go(this.step+1)),this.slider,this.counter)}};var x=JSON.parse(document.getElementById("data")?.textContent??""),H=new T(x);document.title=x.title;$(document.body,"au\
to");document.body.prepend(o("h1","",x.title),o("main","",H.element));for(let r of["slider","position","program","state",
"figure","tree","edges"])document.querySelector(`.${r}`)?.setAttribute("id",r);addEventListener("keydown",r=>H.press(r)&&
r.preventDefault());H.go(1);})();
