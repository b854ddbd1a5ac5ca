// Package reads finds what a template can read, so that its text can be reused wherever those values recur.
package reads

import (
	"slices"
	"text/template/parse"
)

// Read is a chain of fields and methods that a template may evaluate, in any of its branches.
type Read struct {
	// OfUnit is set if the chain starts at the function unit, and not at the template's data.
	OfUnit bool
	Names  []string
	// Tested is set if all that matters is whether the value is empty.
	Tested bool
}

// Of lists a template's reads. Whatever it takes from a value that it reads whole is left out. So is
// a test of its data or the unit, and passing one of those to include, which leaves the reading to the included template.
func Of(tree *parse.Tree) []Read {
	var f finder
	f.list(tree.Root, &Read{})
	return f.found
}

// In a finder's methods, dot is the chain that leads to ".", or nil if that has been read whole.
type finder struct{ found []Read }

func (f *finder) add(chain *Read, tested bool) {
	f.found = append(f.found, Read{chain.OfUnit, chain.Names, tested})
}

func (f *finder) list(list *parse.ListNode, dot *Read) {
	if list == nil {
		return
	}
	for _, node := range list.Nodes {
		switch node := node.(type) {
		case *parse.ActionNode:
			f.pipe(node.Pipe, dot, false)
		case *parse.IfNode:
			f.pipe(node.Pipe, dot, true)
			f.list(node.List, dot)
			f.list(node.ElseList, dot)
		case *parse.WithNode:
			inner := onlyChain(node.Pipe, dot)
			f.pipe(node.Pipe, dot, inner != nil)
			f.list(node.List, inner)
			f.list(node.ElseList, dot)
		case *parse.RangeNode:
			f.pipe(node.Pipe, dot, false)
			f.list(node.List, nil)
			f.list(node.ElseList, dot)
		case *parse.TemplateNode: // What it runs is not followed, so it may read anything.
			f.add(&Read{OfUnit: true}, false)
		}
	}
}

func (f *finder) pipe(pipe *parse.PipeNode, dot *Read, tested bool) {
	tested = tested && len(pipe.Decl) == 0 && len(pipe.Cmds) == 1
	for _, command := range pipe.Cmds {
		function := ""
		if name, ok := command.Args[0].(*parse.IdentifierNode); ok {
			function = name.Ident
		}
		onlyTests := function == "not" || tested && (len(command.Args) == 1 || function == "and" || function == "or")
		includes := function == "include" || function == "includeLines"
		for _, operand := range command.Args {
			if chain := chainOf(operand, dot); chain == nil {
				f.inside(operand, dot, onlyTests)
			} else if len(chain.Names) > 0 || !includes && !onlyTests {
				f.add(chain, onlyTests)
			}
		}
	}
}

// inside looks into an operand that has parentheses.
func (f *finder) inside(operand parse.Node, dot *Read, tested bool) {
	switch operand := operand.(type) {
	case *parse.PipeNode:
		f.pipe(operand, dot, tested)
	case *parse.ChainNode:
		f.inside(operand.Node, dot, false)
	}
}

func onlyChain(pipe *parse.PipeNode, dot *Read) *Read {
	if len(pipe.Decl) > 0 || len(pipe.Cmds) > 1 || len(pipe.Cmds[0].Args) > 1 {
		return nil
	}
	return chainOf(pipe.Cmds[0].Args[0], dot)
}

// chainOf returns nil for an operand that is no chain from the data or the unit. A variable is none:
// its value was read whole when it was set.
func chainOf(operand parse.Node, dot *Read) *Read {
	switch operand := operand.(type) {
	case *parse.DotNode:
		return dot
	case *parse.FieldNode:
		return dot.then(operand.Ident)
	case *parse.ChainNode:
		return chainOf(operand.Node, dot).then(operand.Field)
	case *parse.VariableNode:
		if operand.Ident[0] == "$" {
			return &Read{Names: operand.Ident[1:]}
		}
	case *parse.IdentifierNode:
		if operand.Ident == "unit" {
			return &Read{OfUnit: true}
		}
	}
	return nil
}

func (r *Read) then(names []string) *Read {
	if r == nil {
		return nil
	}
	return &Read{OfUnit: r.OfUnit, Names: slices.Concat(r.Names, names)}
}
